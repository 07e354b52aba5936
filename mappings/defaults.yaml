# The settings that a profile most often changes. docs/profiles.md explains each.
name_title: embedded
meetings: bare
punctuation: true
originals:
  bibliographic: "886"
  authority: "986"  # the MARC 21 authority format has no 886
