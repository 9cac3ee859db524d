import { channel } from './channel.js';
import { showFindings, type Notice } from './overlay.js';

channel.on('espalier:findings', ({ notice }: { notice?: Notice }) => showFindings(notice));
channel.send('espalier:findings');
