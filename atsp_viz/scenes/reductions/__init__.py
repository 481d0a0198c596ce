"""The pictures of sections 2.1 to 2.3. G is on the left, and what it becomes on the right."""
