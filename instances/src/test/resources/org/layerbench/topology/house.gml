graph [
  directed 0
  node [ id 1 label "Zürich" ]
  node [ id 2 label "New York" ]
  node [ id 3 label "Oslo" ]
  node [ id 4 label "Lima" ]
  node [ id 5 label "Perth" ]
  edge [ source 1 target 2 capacity 3 ]
  edge [ source 1 target 3 capacity 2 ]
  edge [ source 2 target 3 capacity 1 ]
  edge [ source 2 target 4 capacity 2 ]
  edge [ source 3 target 5 capacity 2 ]
  edge [ source 4 target 5 capacity 1 ]
]
