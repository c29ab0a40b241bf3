// Results whose declared type says too little. Each other file is one case.
