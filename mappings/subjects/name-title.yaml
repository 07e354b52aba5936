# A name followed by a title. The name is converted by its own table and the title by title.yaml.
name_titles:
  unimarc: "604"
  title: title
  title_code: t
  marc21_starts: tk  # a form subheading can stand in for the title
  embedded_code: "1"
  embedded_title: "50010"
  embedded_titles: ["500", "501", "200"]
  embedded_identifier: "001"
  subdivision_marks: [" – ", " -- "]  # the first is the one written
