"""The parts of check_certificate.py. They need NumPy alone, and share no code with the service."""
