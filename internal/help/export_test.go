package help

import "strings"

// AbsentNames lists the names that [Absence] explains.
func AbsentNames() (names []string) {
	for _, absence := range absences {
		names = append(names, strings.Fields(absence.names)...)
	}
	return names
}
