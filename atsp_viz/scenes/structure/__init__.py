"""The pictures of section 3.1: interfaces, and switching walks and circuits."""
