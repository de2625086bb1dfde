#!/usr/bin/env node
// Exists before the build does, so that an install can link the command.
import '../dist/cli.js';
