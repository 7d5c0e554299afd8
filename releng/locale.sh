# In an ASCII locale Java does not start in a folder with Cyrillic letters in its path. Source it before running Java.
if [ "$(uname)" != Darwin ]; then
  case $(locale charmap 2>/dev/null) in '' | ANSI_X3.4-1968 | *ASCII) export LC_ALL=C.UTF-8 ;; esac
fi
