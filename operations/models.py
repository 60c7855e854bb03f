from operations.subjects import subject_modules

subject_modules("models")
