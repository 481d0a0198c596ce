"""Running slow things in worker processes, so that one visitor cannot stall the others."""
