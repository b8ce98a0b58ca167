import { render } from 'preact';
import { Workbench } from '../../components/workbench/Workbench.tsx';
import '../../components/styles/index.css';

render(<Workbench />, document.getElementById('app') as HTMLElement);
