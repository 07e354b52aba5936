"""What converting a bibliographic record whole adds to the engine."""
