"""Members in compression and in tension: 5.16, 7.1 and 7.4-7.6, with their shear and cracks."""
