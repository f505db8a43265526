import type { ReactElement } from 'react';
import { capitalised } from '../../../explain/words';
import { settingName, SETTINGS, type Setting } from '../../../engine';
import type { Field } from '../../kit/fields';
import { Select } from '../../kit/Select';

const OPTIONS = SETTINGS.map((value) => ({ value, label: capitalised(settingName(value)) }));

/** For a dialog that makes an instance. */
export function SettingSelect(field: Field<Setting>): ReactElement {
  return <Select label="Setting" options={OPTIONS} {...field} />;
}
