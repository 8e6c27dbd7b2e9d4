// Fills the tool cache before the tests, so that no test spends its time limit on a download.
import { codeServer } from "./code-server";
import { oldToolchain, rustAnalyzer } from "./debian";

codeServer();
void Promise.all([oldToolchain(), rustAnalyzer()]);
