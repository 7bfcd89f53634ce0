#!/usr/bin/env node
// Package managers link a command only if its file exists, which `dist` does not before a build.
import "./dist/cli.js";
