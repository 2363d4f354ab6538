import 'incipit/worker';
