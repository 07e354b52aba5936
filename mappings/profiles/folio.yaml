# Nothing here is verified: it is common knowledge of FOLIO, and no file has been loaded into it.
# Each site's mapping profile sets the item field, so describe yours in a profile of your own.
description: MARC 21 records for FOLIO

system:
  name: FOLIO
  own_subfield_9: true  # the linked authority's UUID
  moved_to: {marc21: "7"}

bibliographic:
  reserved: {marc21: ["999"]}
