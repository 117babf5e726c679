"""Looking a clause up, sliders and exercises: what lessons are made of."""
