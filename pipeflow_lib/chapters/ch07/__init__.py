"""Chapter 07: Head loss, flow rate, diameter."""
