"""From graphs and recorded events to storyboards: layout, marks and narration."""
