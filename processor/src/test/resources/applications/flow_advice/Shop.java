// An advice wraps every body, and no envelope is stated.
// boot: 4
