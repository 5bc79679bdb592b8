# Waits until tailsim closes the standard input, or dies. Then it ends the interpreter $1 with every process that it started, and deletes
# the temporary folder $2.
trap '' HUP INT TERM
exec >/dev/null 2>&1

# Finds the children that have left the interpreter's process group. A stopped process cannot start any more.
end_tree() {
  kill -s STOP "$1" || return
  for child in $(grep -l "^PPid:[[:space:]]*$1\$" /proc/[0-9]*/status | cut -d / -f 3); do
    end_tree "$child"
  done
  kill -s KILL "$1"
}

read -r _
end_tree "$1"
kill -s KILL -- "-$1"
rm -rf -- "$2"
