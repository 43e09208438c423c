/* global document, addEventListener */

/**
 * A notebook host that gives each widget a sandboxed frame, as tall as its content. It borrows
 * JupyterLab's connection to the kernel and nothing else.
 */
export function frameHost(kernel) {
  const WIDGET = 'application/vnd.jupyter.widget-view+json';
  const states = new Map();
  const frames = new Map();
  const page = document.body.appendChild(document.createElement('div'));
  page.id = 'frames';
  page.style.cssText = 'position: fixed; inset: 0; z-index: 9999; background: white';

  kernel.iopubMessage.connect((_, { content: { comm_id, data }, buffers }) => {
    if (!comm_id || !data.state || data.method === 'echo_update') return;
    const news = { ...data.state };
    // Colab hands buffers over as Uint8Array.
    data.buffer_paths.forEach(([name], index) => {
      const { buffer = buffers[index], byteOffset, byteLength } = buffers[index];
      news[name] = new Uint8Array(buffer, byteOffset, byteLength);
    });
    states.set(comm_id, { ...states.get(comm_id), ...news });
    frames.get(comm_id)?.contentWindow.postMessage(news, '*');
  });

  function send(comm_id, data, buffers = []) {
    const header = {
      msg_id: crypto.randomUUID(),
      msg_type: 'comm_msg',
      session: kernel.clientId,
      username: '',
      date: new Date().toISOString(),
      version: '5.2',
    };
    const envelope = { channel: 'shell', header, parent_header: {}, metadata: {} };
    kernel.sendShellMessage({ ...envelope, content: { comm_id, data }, buffers });
  }

  function sendState(id, news) {
    const entries = Object.entries(news);
    const binary = entries.filter(([, value]) => ArrayBuffer.isView(value));
    const state = Object.fromEntries(entries.filter((entry) => !binary.includes(entry)));
    const data = { method: 'update', state, buffer_paths: binary.map(([name]) => [name]) };
    const buffers = binary.map(([, value]) => value);
    send(id, data, buffers);
  }

  function show(id, source) {
    const frame = document.createElement('iframe');
    frame.sandbox = 'allow-scripts';
    frame.srcdoc = source;
    frame.style.cssText = 'display: block; width: 800px; height: 0; border: 0';
    frame.onload = () => {
      frames.set(id, frame);
      frame.contentWindow.postMessage(states.get(id), '*');
    };
    addEventListener('message', ({ source, data, ports }) => {
      if (source !== frame.contentWindow) return;
      const { height, state, content, buffers, wanted } = data;
      if (wanted) ports[0].postMessage(states.get(wanted));
      else if (state) sendState(id, state);
      else if (content) send(id, { method: 'custom', content }, buffers);
      else frame.style.height = `${height}px`;
    });
    page.append(frame);
  }

  /** Runs a cell as VS Code does, and returns the data of its outputs. */
  return async (code, source) => {
    const outputs = [];
    const request = kernel.requestExecute({ code, allow_stdin: true, stop_on_error: false });
    request.onIOPub = ({ header, content }) => {
      if (!/display_data|execute_result/.test(header.msg_type)) return;
      outputs.push(content.data);
      if (WIDGET in content.data) show(content.data[WIDGET].model_id, source);
    };
    const { content } = await request.done;
    if (content.status !== 'ok') throw new Error(content.traceback.join('\n'));
    return outputs;
  };
}
