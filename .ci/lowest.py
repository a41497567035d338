"""Print the lowest version that pyproject.toml allows of each library, as requirements for pip."""

import re
import tomllib
from pathlib import Path

project = tomllib.loads(Path("pyproject.toml").read_text(encoding="utf-8"))["project"]
extras = project["optional-dependencies"]
for requirement in (*project["dependencies"], *extras["docx"], *extras["dxf"]):
    name, lowest = re.findall(r"([\w-]+)>=([\d.]+)", requirement)[0]
    print(f"{name}=={lowest}")
