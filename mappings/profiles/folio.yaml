# Release 1.1's records were run through the mapper of FOLIO's migration tools, but not its Data Import.
# Each site's mapping profile sets the item field, so describe yours in a profile of your own.
description: MARC 21 records for FOLIO

system:
  name: FOLIO
  own_subfield_9: true  # the linked authority's UUID
  moved_to: {marc21: "7"}
  own_fields: {marc21: {"999": '(\$[is][0-9a-f-]{36})+'}}

bibliographic:
  reserved: {marc21: ["999"]}
