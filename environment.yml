name: gostcalc
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - click>=8.2
  - ipywidgets>=8.1
  - jupyterlab>=4.2
  - matplotlib>=3.9
  - nbconvert>=7.16
  - numpy>=2.0
  - openpyxl>=3.1
  - pandas>=2.2
  - polib>=1.2
  - pydantic>=2.9
  - pytest>=8.3
  - sympy>=1.13
  - tomlkit>=0.13
  - pip
  - pip:
      - handcalcs>=1.11,<2
      - pypandoc-binary>=1.17,<2
      - typst>=0.15,<0.16
      - -e .[test]
