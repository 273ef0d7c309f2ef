import workspace from '@bytestring/config/eslint';
import bytestring from '@bytestring/eslint-plugin';

export default [...workspace, bytestring.configs.recommended];
