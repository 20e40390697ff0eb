capture = codec
