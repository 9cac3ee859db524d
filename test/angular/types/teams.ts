import { withPatterns } from 'espalier/angular';

export class OldModule {}

export default withPatterns([{ path: 'files/:path*', children: [] }]);
