description: UNIMARC as Greek libraries wrote it in Horizon
name_title: punctuated
