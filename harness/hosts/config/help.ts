import { version } from "../version.js";
import type { CommandLine } from "./options.js";

const HELP = `Usage: qtest [file or folder]... [options] [function[:tag]]...
       qtest init | qtest merge LOG.json... -o FILE,FORMAT | tsx FILE [options]
With no path, every tst_*.{ts,tsx,js,jsx,mts,mjs} runs. A tag may hold *.
A flag beats qtest.config.ts, or the file of --config FILE.
Logs     -o FILE,FORMAT   repeatable; FILE - is standard output
         FORMAT: txt xml lightxml junitxml tap teamcity csv (also as -xml ...)
                 json html github tap14, or the path of your own logger
         -silent -v1 -v2  failures only, each function, each check
         -vs              each signal          -maxwarnings N  0 for no limit
Choose   -functions  -datatags  list and stop  --class NAME    -skipblacklisted
         --changed [REF]  what a git change can affect
         --shard I/N      a part of the files  --shuffle[=SEED]
Run      --jobs N         default: all cores   --setup FILE    before each spec
         --timeout MS     a row; default 30000 --retries N     -repeat N
         --try-timeout MS a QTRY_ check; default 5000
         --bail           stop at a failure    --watch         --coverage
Input    -eventdelay MS   -keydelay MS         -mousedelay MS
Browser  --browser        run in Chromium      --headed        --cross-check
         --browser-path FILE                   --connect URL
Bench    -iterations N    -minimumvalue MS     -minimumtotal MS   -median N
         --save-baseline FILE    --baseline FILE    --tolerance PERCENT
Other    -help  --version
The exit code is the number of failures, at most 127.
`;

export const textToShow = (show: NonNullable<CommandLine["show"]>): string => (show === "help" ? HELP : `${version}\n`);
