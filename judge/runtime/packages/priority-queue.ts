import { MaxPriorityQueue, MinPriorityQueue, PriorityQueue } from '@datastructures-js/priority-queue';

export default { PriorityQueue, MinPriorityQueue, MaxPriorityQueue };
