millwright:
  cite: Millwright
  reference: The product's own way of searching, ranking and reporting.
typical:
  cite: typical value
  reference: Common workshop or design practice, not checked against a source. Put your own figure in where it matters.
geometry:
  cite: geometry
  reference: Follows from the definitions.
