"""EPANET's input files, read as EPANET 2.3 reads them for the instant at which a run starts."""
