description: UNIMARC as the National Library of Greece wrote it
name_title: standard
meetings: punctuated
