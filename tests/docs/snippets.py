"""snippets.py PAGE OUTPUT: joins the C snippets of a page of the manual into one program."""
import re
import sys
from pathlib import Path

page, output = map(Path, sys.argv[1:])
text = page.read_text()
snippets = list(re.finditer(r"^```c\n(.*?)^```$", text, flags=re.M | re.S))
if not snippets or len(snippets) != text.count("```c\n"):
    sys.exit(f"{page}: its snippets were not all found")

headers = ["SDL.h", "stdio.h", "stdlib.h"]
headers += ["squidge.h", "squidge3d.h", "squidge/edit.h", "squidge/scene.h"]
lines = [f"#include <{header}>" for header in headers]
for snippet in snippets:
    first_line = text.count("\n", 0, snippet.start(1)) + 1
    lines += [f'#line {first_line} "{page.name}"', snippet[1]]
lines.append("int main(void) { return 0; }\n")
output.write_text("\n".join(lines))
