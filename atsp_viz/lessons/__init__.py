"""The course: lesson texts, the glossary, exercises and their grading, and worksheets."""
