import { countRoutes, readNetwork } from '../../network.ts';

const network = readNetwork();
console.log(countRoutes({ ...network, layers: Math.max(3, network.layers) }));
