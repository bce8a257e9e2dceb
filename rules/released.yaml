# The content hash of every released version. A line here never changes; a correction is a new version.
released:
  jra-1996@1.0.0: 9abfb00b4a4e6fd97214af2cc128fb811e1586d9cd1101000613b89b93b035b7
  jra-2002@1.0.0: 7abd407bca682a9d0134d1b5a573f4f275aa60f62bcbd2d4f332ed81a0eb7c54
  jra-2012@1.0.0: 642a25ce412cab58608e8d6f1969809b938075689678a47d26ac84ddd03be383
  jra-2017@1.0.0: 401ee379ec8c1f7d43d7617c16774b9a40d30b0fed6e468b691cb207e1cb0ecb
