description: UNIMARC as Greek libraries wrote it in Advance
name_title: subfields
meetings: parentheses
