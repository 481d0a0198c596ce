"""The browser code, its Streamlit mount and the single-file export."""
