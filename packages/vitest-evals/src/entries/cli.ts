import "./wire.ts";
import "../cli/main.ts";
