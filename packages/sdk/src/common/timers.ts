import { backgroundTimer as timer } from '@spanlight/common';

export const backgroundTimer = timer as (millis: number, callback: () => void) => NodeJS.Timeout;
