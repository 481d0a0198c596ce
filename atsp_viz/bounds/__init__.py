"""The paper's running-time bounds, where they cross, and what follows."""
