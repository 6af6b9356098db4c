import { countRoutes, readNetwork } from '../../network.ts';

const network = readNetwork();
console.log(countRoutes({ ...network, layers: network.layers + 1 }, { last: network.exit }));
