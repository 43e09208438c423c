name: graphink
channels:
  - conda-forge
dependencies:
  - python=3.12
  - jupyterlab>=4.4,<5
  - nodejs=22
  - networkx
  - pip
