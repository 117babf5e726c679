"""Force tables. The way of the data:

project, reading ─▶ columns (headings, numbers) ─▶ cases ─▶ results ─▶ writing
"""
