"""The Streamlit app: `script.py` runs on every rerun, and `views/` has one module a page."""
